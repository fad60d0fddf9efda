package dev.roost.harness.markov;

/** Says which robot makes each move. The chain itself needs only counts. */
interface MoverPicker {
  MoverPicker ANONYMOUS =
      new MoverPicker() {
        @Override
        public int depart(double seconds, int from, int to) {
          return 0;
        }

        @Override
        public void arrive(double seconds, int robot, int site) {}
      };

  /** Returns the robot that leaves, one of those that stand at the origin. */
  int depart(double seconds, int from, int to);

  void arrive(double seconds, int robot, int site);
}
