package dev.chi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's flags on a made-up machine of 64 cores and 256 GB. {@code -Dchi.bash=PATH} picks a bash. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs bash")
class LauncherSizesTest {
    private static final String LIMIT = "-XX:MaxRAMPercentage=70 -XX:+UseCompressedOops ";
    private static final String SMALL = LIMIT + "-XX:+UseSerialGC -Xmn24m -Xms48m";

    @TempDir
    Path root;

    @BeforeEach
    void server() throws IOException {
        write("proc/meminfo", "MemTotal:       268435456 kB\nMemFree: 1 kB");
        write("sys/devices/system/cpu/online", "0-63");
        write("proc/self/status", "Name:\tbash\nCpus_allowed:\tffff\nCpus_allowed_list:\t0-127");
        write("proc/self/cgroup", "0::/");
    }

    @Test
    void theYoungGenerationGrowsWithTheThreads() throws Exception {
        assertThat(flags(Map.of())).isEqualTo(parallel(3072));
        assertThat(flags(Map.of(), "count", "--threads", "8")).isEqualTo(parallel(384));
        assertThat(flags(Map.of(), "count", "--threads=2", "a b.g6")).isEqualTo(SMALL);
        assertThat(flags(Map.of(), "count", "--threads", "500")).isEqualTo(parallel(3072));
        assertThat(flags(Map.of(), "compare", "--threads", "1,2")).isEqualTo(parallel(3072));
        write("proc/self/status", "Cpus_allowed_list:\t0-1,7,10-12");
        assertThat(flags(Map.of())).isEqualTo(parallel(288));
    }

    @Test
    void limitsOfVersion2BindFromAnyGroupAbove() throws Exception {
        write("proc/self/cgroup", "0::/jobs/mine");
        write("sys/fs/cgroup/jobs/mine/cpu.max", "max 100000");
        write("sys/fs/cgroup/jobs/mine/memory.max", "max");
        write("sys/fs/cgroup/jobs/cpu.max", "750000 100000");
        assertThat(flags(Map.of())).isEqualTo(parallel(384));
        write("sys/fs/cgroup/memory.max", "" + (1000L << 20));
        assertThat(flags(Map.of())).isEqualTo(parallel(175));
    }

    @Test
    void aContainerOfVersion1SeesItsGroupAtTheTop() throws Exception {
        write("proc/self/cgroup", "5:cpuset:/\n4:memory:/docker/abc\n2:cpu,cpuacct:/docker/abc\n0::/");
        write("sys/fs/cgroup/cpu/cpu.cfs_quota_us", "-1");
        write("sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000");
        write("sys/fs/cgroup/memory/memory.limit_in_bytes", "9223372036854771712");
        assertThat(flags(Map.of())).isEqualTo(parallel(3072));
        write("sys/fs/cgroup/memory/memory.limit_in_bytes", "" + (2000L << 20));
        assertThat(flags(Map.of())).isEqualTo(parallel(350));
        write("sys/fs/cgroup/cpu/cpu.cfs_quota_us", "150000");
        assertThat(flags(Map.of())).isEqualTo(SMALL);
    }

    @Test
    void aLimitOnAddressesLeavesRoomBesideTheHeap() throws Exception {
        write(
                "proc/self/limits",
                "Max data size  unlimited  unlimited  bytes\nMax address space  8192000000  unlimited  bytes");
        assertThat(flags(Map.of())).contains("-Xmx4779m", "-Xmn1195m", "-Xms2390m", "CompressedClassSpaceSize=64m");
        assertThat(flags(Map.of("JAVA_OPTS", "-Xmx1g"))).contains("-Xms512m").doesNotContain("-Xmx");
    }

    @Test
    void theUsersFlagsWin() throws Exception {
        assertThat(flags(Map.of("JAVA_OPTS", "-XX:ActiveProcessorCount=2"))).isEqualTo(SMALL);
        assertThat(flags(Map.of("JAVA_OPTS", "-XX:ActiveProcessorCount=128"))).isEqualTo(parallel(6144));
        assertThat(flags(Map.of("JAVA_OPTS", "-Xmx256m")))
                .isEqualTo("-XX:+UseParallelGC -Xmn64m -XX:TLABSize=256k -Xms128m");
        assertThat(flags(Map.of("JAVA_OPTS", "-Xmx1g", "_JAVA_OPTIONS", "-XX:MaxHeapSize=16777216")))
                .isEqualTo("-XX:+UseParallelGC -Xmn4m -XX:TLABSize=256k -Xms8m");
        assertThat(flags(Map.of("JAVA_OPTS", "-XX:MaxRAM=4000m -XX:MaxRAMPercentage=12.5")))
                .isEqualTo("-XX:+UseParallelGC -Xmn120m -XX:TLABSize=256k -Xms240m");
        assertThat(flags(Map.of("JAVA_TOOL_OPTIONS", "-Xmn1g")))
                .isEqualTo(LIMIT + "-XX:+UseParallelGC -XX:TLABSize=256k");
        assertThat(flags(Map.of("_JAVA_OPTIONS", "-XX:+UseG1GC -Xms1g -Xmx2g"))).isEmpty();
        assertThat(flags(Map.of("JAVA_OPTS", "-XX:+UseDynamicNumberOfGCThreads")))
                .isEqualTo(parallel(3072));
        write("flags", "-XX:+UseZGC # -Xmx1m\n-Xmx400m");
        assertThat(flags(Map.of("JDK_JAVA_OPTIONS", "@flags"))).isEqualTo("-Xms200m");
    }

    private static String parallel(int young) {
        return LIMIT + "-XX:+UseParallelGC -Xmn" + young + "m -XX:TLABSize=256k -Xms" + 2 * young + "m";
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), text + "\n");
    }

    private String flags(Map<String, String> variables, String... args) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("chi.bash", "bash"),
                "-c",
                "set -euf; source \"$0\"; measure_machine .; choose_sizes \"$@\"; echo ${sizes[@]+\"${sizes[@]}\"}",
                Path.of("src/dist/libexec/sizes.bash").toAbsolutePath().toString()));
        command.addAll(List.of(args));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.contains("JAVA"));
        builder.environment().putAll(variables);
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        return printed.strip();
    }
}
