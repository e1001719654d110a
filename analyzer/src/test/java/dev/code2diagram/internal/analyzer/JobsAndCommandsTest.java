package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scheduled jobs, commands and runners are entry points. */
class JobsAndCommandsTest {
  @TempDir Path root;

  @Test
  void quartzJobsAreScheduledEntryPoints() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Cleanup",
                    """
            import org.quartz.Job;
            import org.quartz.JobExecutionContext;

            class Cleanup implements Job {
              @Override public void execute(JobExecutionContext context) {}
              void execute(String other) {}
            }""")
                .type(
                    "shop.Report",
                    """
            import org.quartz.JobExecutionContext;
            import org.springframework.scheduling.quartz.QuartzJobBean;

            class Report extends QuartzJobBean { @Override protected void executeInternal(JobExecutionContext context) {} }"""));
    assertThat(facts.entryPoints())
        .containsExactly("schedule Quartz job > execute", "schedule Quartz job > executeInternal");
  }

  @Test
  void anEjbTimerShowsItsSchedule() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Report",
                    """
            import jakarta.ejb.Schedule;
            import jakarta.ejb.Singleton;

            @Singleton class Report { @Schedule(hour = "2", minute = "30") void nightly() {} }"""));
    assertThat(facts.entryPoints()).containsExactly("schedule hour 2, minute 30 > nightly");
  }

  @Test
  void aSpringScheduleIsFilledInFromTheSettings() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .file(
                    "src/main/resources/application.properties",
                    """
            report.cron=0 0 2 * * *""")
                .type(
                    "shop.Report",
                    """
            import org.springframework.scheduling.annotation.Scheduled;

            class Report { @Scheduled(cron = "${report.cron}") void nightly() {} }"""));
    assertThat(facts.entryPoints()).containsExactly("schedule cron 0 0 2 * * * > nightly");
  }

  @Test
  void quarkusAndMicronautSchedulesAreEntryPoints() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Poll",
                    """
            import io.quarkus.scheduler.Scheduled;

            class Poll { @Scheduled(every = "10s") void poll() {} }""")
                .type(
                    "shop.Sweep",
                    """
            import io.micronaut.scheduling.annotation.Scheduled;

            class Sweep { @Scheduled(fixedDelay = "5m") void sweep() {} }"""));
    assertThat(facts.entryPoints())
        .containsExactly("schedule every 10s > poll", "schedule fixedDelay 5m > sweep");
  }

  @Test
  void picocliClassesAndMethodsAreCommands() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Tool",
                    """
            import java.util.concurrent.Callable;
            import picocli.CommandLine.Command;

            @Command(name = "tool") class Tool implements Callable<Integer> {
              @Override public Integer call() { return 0; }
              @Command void status() {}
            }"""));
    assertThat(facts.entryPoints())
        .containsExactly("command tool > call", "command status > status");
  }

  @Test
  void springBootRunnersAreMainEntryPoints() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Import",
                    """
            import org.springframework.boot.CommandLineRunner;

            class Import implements CommandLineRunner { @Override public void run(String... args) {} }""")
                .type(
                    "shop.Warmup",
                    """
            import org.springframework.boot.ApplicationArguments;
            import org.springframework.boot.ApplicationRunner;

            class Warmup implements ApplicationRunner { @Override public void run(ApplicationArguments args) {} }"""));
    assertThat(facts.entryPoints()).containsExactly("main Import > run", "main Warmup > run");
  }
}
