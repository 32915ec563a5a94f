package hep.caliburn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JobBenchmarkTest {
    @Test
    void theTimeOfAJobIsThatOfTheShellsChildren() {
        assertThat(JobBenchmark.seconds("wrote x.lhe\n0m0.001s 0m0.002s\n1m2.500000s 0m1.000000s\n"))
                .isEqualTo("63.5");
        assertThat(JobBenchmark.seconds("unfinished\n0m0.0s 0m0.0s\n2m30.0s 0m1.0s\n"))
                .isEqualTo("unfinished after 151");
    }
}
