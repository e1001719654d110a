// Makes `gradle check` fail when the code breaks a rule. Add it to the root project, with the jar in tools/.
plugins {
  // This provides the task `check`. The Java plugins include it.
  base
}

val architecture = tasks.register<JavaExec>("architecture") {
  group = "verification"
  description = "Checks the rules in code2diagram.yaml."
  classpath = files("tools/code2diagram.jar")
  args("check", rootDir)
}

tasks.named("check") { dependsOn(architecture) }
