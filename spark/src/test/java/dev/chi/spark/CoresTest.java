package dev.chi.spark;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.SparkConf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoresTest {
    @ParameterizedTest
    @CsvSource({
        "master=spark://m, 0",
        "master=spark://m cores.max=400, 400",
        "master=spark://m executor.instances=2, 0",
        "master=yarn executor.instances=50 executor.cores=4, 200",
        "dynamicAllocation.enabled=true executor.instances=2, 256",
        "dynamicAllocation.enabled=true dynamicAllocation.maxExecutors=100 executor.cores=8, 800",
        "dynamicAllocation.enabled=true dynamicAllocation.maxExecutors=100 executor.cores=8 cores.max=64, 64"
    })
    void settingsTellTheCoresBeforeAnyExecutorHasRegistered(String settings, int cores) {
        SparkConf conf = new SparkConf(false);
        for (String setting : settings.split(" ", -1)) {
            conf.set("spark." + setting.split("=", -1)[0], setting.split("=", -1)[1]);
        }
        assertThat(Cores.requested(conf).orElse(0)).isEqualTo(cores);
    }
}
