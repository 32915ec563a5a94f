package hep.caliburn.batch;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.support.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A personal HTCondor pool on 127.0.0.1. It reports to nobody, and runs as an ordinary user, as jobs must. */
final class Pool implements AutoCloseable {
    private static final boolean ROOT = System.getProperty("user.name").equals("root");

    private final Shell shell;
    private final Path prefix;
    private Process master;

    Pool(Path folder, Path prefix) {
        this.prefix = prefix;
        shell = new Shell(
                folder,
                Map.of(
                        "CONDOR_CONFIG",
                        folder.resolve("condor_config").toString(),
                        "HOME",
                        folder.toString(),
                        "PATH",
                        prefix.resolve("bin") + ":" + System.getenv("PATH")));
    }

    void start() throws Exception {
        Path folder = shell.folder();
        Files.writeString(folder.resolve("condor_config"), """
                RELEASE_DIR = $prefix
                LIBEXEC = $prefix/libexec/condor
                LOCAL_DIR = $folder
                LOCK = $(LOG)
                RUN = $(LOG)
                CREATE_LOCKS_ON_LOCAL_DISK = false
                LOCAL_CONFIG_DIR =
                REQUIRE_LOCAL_CONFIG_FILE = false
                DAEMON_LIST = MASTER, COLLECTOR, NEGOTIATOR, SCHEDD, STARTD
                CONDOR_HOST = 127.0.0.1
                COLLECTOR_HOST = 127.0.0.1:$port
                NETWORK_INTERFACE = 127.0.0.1
                NETWORK_HOSTNAME = localhost
                BIND_ALL_INTERFACES = false
                ENABLE_IPV6 = false
                USE_SHARED_PORT = false
                CONDOR_DEVELOPERS = NONE
                CONDOR_DEVELOPERS_COLLECTOR = NONE
                MAIL = /bin/true
                DOCKER =
                SINGULARITY =
                STARTD_DETECT_GPUS = false
                ENABLE_URL_TRANSFERS = false
                BASE_CGROUP =
                RUNBENCHMARKS = false
                SEC_DEFAULT_AUTHENTICATION_METHODS = FS
                SEC_DEFAULT_AUTHENTICATION = REQUIRED
                ALLOW_READ = */127.0.0.1
                ALLOW_WRITE = $(ALLOW_READ)
                ALLOW_DAEMON = $(ALLOW_READ)
                ALLOW_NEGOTIATOR = $(ALLOW_READ)
                ALLOW_ADMINISTRATOR = $(ALLOW_READ)
                NEGOTIATOR_INTERVAL = 2
                NEGOTIATOR_CYCLE_DELAY = 1
                SCHEDD_INTERVAL = 2
                UPDATE_INTERVAL = 2
                """.replace("$prefix", prefix.toString())
                .replace("$folder", folder.toString())
                .replace("$port", Cluster.freePort()));
        for (String name : List.of("log", "spool", "execute")) {
            Files.createDirectory(folder.resolve(name));
        }
        if (ROOT) {
            shell.run("chown", "-R", "nobody", ".").succeeds();
        }
        master = shell.builder(asUser("exec " + prefix + "/sbin/condor_master -f"))
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("master.log").toFile())
                .start();
        Shell.await("the pool", () -> {
            assertThat(master.isAlive())
                    .as(Files.readString(folder.resolve("master.log")))
                    .isTrue();
            return run("condor_q && condor_status -af State").out().contains("Unclaimed");
        });
    }

    Shell.Result run(String commands) throws IOException, InterruptedException {
        return shell.run(asUser(commands));
    }

    private static String[] asUser(String commands) {
        return Stream.concat(
                        ROOT
                                ? Stream.of("setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups")
                                : Stream.of(),
                        Stream.of("sh", "-ec", commands))
                .toArray(String[]::new);
    }

    @Override
    public void close() {
        if (master != null) {
            List<ProcessHandle> daemons = master.descendants().toList();
            master.destroyForcibly().onExit().join();
            daemons.forEach(ProcessHandle::destroyForcibly);
            daemons.forEach(daemon -> daemon.onExit()
                    .completeOnTimeout(daemon, 5, TimeUnit.SECONDS)
                    .join());
        }
    }
}
