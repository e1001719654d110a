package dev.code2diagram.internal.support;

/** A listener that is told how far a run has come, for example to show a progress bar. */
public interface Progress {
  Progress SILENT =
      new Progress() {
        @Override
        public void start(String stage, int steps) {}

        @Override
        public void step() {}
      };

  /** Reports that a stage begins. {@code steps} is 0 if the number of steps is not known. */
  void start(String stage, int steps);

  /** Reports that one step of the current stage is done. Any thread may call this. */
  void step();
}
