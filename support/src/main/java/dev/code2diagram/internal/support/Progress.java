package dev.code2diagram.internal.support;

/** Hears how far a run has come. */
public interface Progress {
  Progress SILENT =
      new Progress() {
        @Override
        public void start(String stage, int steps) {}

        @Override
        public void step() {}
      };

  /** A stage begins; steps is 0 when they are not known. */
  void start(String stage, int steps);

  /** One step of the stage is done. Called from any thread. */
  void step();
}
