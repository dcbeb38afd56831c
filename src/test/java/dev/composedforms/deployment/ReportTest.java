package dev.composedforms.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReportTest {

  @Test
  void severalFaultyFormsGiveOneReportWithEachFaultOnce() {
    assertThat(Report.on(FaultyApplication.class).text()).isEqualTo(FaultyApplication.REPORT);
  }
}
