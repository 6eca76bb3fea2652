package org.thiele.cli;

import org.junit.jupiter.api.Test;

class PrintedExampleTest {
  /** The values come from an independent solver. */
  @Test
  void theSulphurDioxideTubeRunsAsTheBookPrintsIt() {
    Invocation run = Invocation.of("run", Invocation.example("so2-as-printed"), "--json").ok();
    run.assertHas("/conversion/SO2", 0.908731967, 2e-5);
    run.assertHas("/outlet/temperature", 703.855127, 2e-5);
    run.assertHas("/outlet/pressure", 1.4 * 101325, 1e-6);
    run.assertHas("/hot-spot/temperature", 861.407775, 2e-5);
  }
}
