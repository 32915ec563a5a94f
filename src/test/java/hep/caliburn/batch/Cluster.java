package hep.caliburn.batch;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.support.Shell;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A Slurm of one node on 127.0.0.1, as plain processes with their own configuration and key. */
final class Cluster implements AutoCloseable {
    private final List<Process> daemons = new ArrayList<>();
    private final Shell shell;

    Cluster(Path folder) {
        shell = new Shell(
                folder, Map.of("SLURM_CONF", folder.resolve("slurm.conf").toString()));
    }

    Shell shell() {
        return shell;
    }

    void start() throws Exception {
        Path folder = shell.folder();
        Files.writeString(folder.resolve("slurm.conf"), """
                ClusterName=test
                SlurmctldHost=$host(127.0.0.1)
                SlurmctldPort=$controller
                SlurmdPort=$node
                CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
                SlurmUser=$user
                SlurmdUser=$user
                AuthType=auth/munge
                AuthInfo=socket=$folder/munge.socket
                StateSaveLocation=$folder/state
                SlurmdSpoolDir=$folder/spool
                SlurmctldPidFile=$folder/slurmctld.pid
                SlurmdPidFile=$folder/slurmd.pid
                ProctrackType=proctrack/linuxproc
                TaskPlugin=task/none
                TaskProlog=$folder/prolog.sh
                MpiDefault=none
                SelectType=select/cons_tres
                SelectTypeParameters=CR_CPU
                SchedulerParameters=batch_sched_delay=0,sched_interval=1
                SlurmdParameters=config_overrides
                ReturnToService=2
                NodeName=node NodeAddr=127.0.0.1 CPUs=2
                PartitionName=all Nodes=node Default=YES
                """.replace(
                        "$host", shell.run("uname", "-n").out().strip().split("\\.")[0])
                .replace("$controller", freePort())
                .replace("$node", freePort())
                .replace("$user", System.getProperty("user.name"))
                .replace("$folder", folder.toString()));
        Files.writeString(folder.resolve("cgroup.conf"), "CgroupPlugin=cgroup/v1\n");
        // A shard takes a second, and could end before a kill reaches it. So the one to be killed runs interpreted.
        Path prolog = Files.writeString(folder.resolve("prolog.sh"), """
                #!/bin/sh
                [ "$SLURM_ARRAY_JOB_ID:$SLURM_ARRAY_TASK_ID" != 1:2 ] || echo export JAVA_OPTS=-Xint
                """);
        assertThat(prolog.toFile().setExecutable(true)).isTrue();
        Files.createDirectory(folder.resolve("state"));
        Files.createDirectory(folder.resolve("spool"));
        shell.run("/usr/sbin/mungekey", "--keyfile=munge.key").succeeds();
        daemon(
                "munged",
                "--foreground",
                "--force",
                "--key-file=" + folder + "/munge.key",
                "--socket=" + folder + "/munge.socket",
                "--pid-file=" + folder + "/munge.pid",
                "--seed-file=" + folder + "/munge.seed");
        Shell.await("munge", () -> alive() && Files.exists(folder.resolve("munge.socket")));
        daemon("slurmctld", "-D");
        daemon("slurmd", "-D", "-N", "node");
        Shell.await(
                "the node",
                () -> alive()
                        && shell.run("sinfo", "--noheader", "--format=%T").out().startsWith("idle"));
    }

    List<String> queue(String format) throws Exception {
        return shell.run("squeue", "--noheader", "--array", "--format=" + format)
                .succeeds()
                .out()
                .lines()
                .toList();
    }

    @Override
    public void close() {
        for (Process daemon : daemons) {
            daemon.descendants().forEach(ProcessHandle::destroyForcibly);
            daemon.destroyForcibly().onExit().join();
        }
    }

    private void daemon(String name, String... arguments) throws IOException {
        daemons.add(shell.builder(Stream.concat(Stream.of("/usr/sbin/" + name), Stream.of(arguments))
                        .toArray(String[]::new))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        shell.folder().resolve("daemons.log").toFile()))
                .start());
    }

    private boolean alive() throws IOException {
        assertThat(daemons)
                .as(Files.readString(shell.folder().resolve("daemons.log")))
                .allMatch(Process::isAlive);
        return true;
    }

    static String freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return Integer.toString(socket.getLocalPort());
        }
    }
}
