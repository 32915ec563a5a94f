package hep.caliburn.cli;

import hep.caliburn.Version;
import hep.caliburn.lanes.Backend;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. Exit status: 0 done, 2 the request is wrong, 1 anything else. */
@Command(
        name = "caliburn",
        mixinStandardHelpOptions = true,
        versionProvider = Main.class,
        scope = CommandLine.ScopeType.INHERIT,
        description = "Events and cross sections for the Standard Model at lepton colliders.")
public final class Main implements CommandLine.IVersionProvider {
    private static final int FAILED = 1;
    private static final int REFUSED = 2;

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        VectorModule.load()
                .ifPresent(reason ->
                        err.println("warning: running without vector instructions, several times slower: " + reason));
        System.exit(run(arguments, new FileOutputStream(FileDescriptor.out), err));
    }

    static int run(String[] arguments, OutputStream out, PrintStream err) {
        try (Console console = new Console(out, err)) {
            return execute(arguments, console);
        } catch (CommandLine.ParameterException e) {
            err.println("error: " + e.getMessage() + "." + suggestion(e) + " See \""
                    + e.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
            return REFUSED;
        } catch (RequestException | InvalidPathException e) {
            err.println("error: " + e.getMessage());
            return REFUSED;
        } catch (UncheckedIOException | ArithmeticException e) {
            err.println("error: " + e.getMessage());
            return FAILED;
        } catch (OutOfMemoryError e) {
            err.println("error: out of memory. Give Java more, as in JAVA_OPTS=-Xmx2g, or use fewer threads.");
            return FAILED;
        }
    }

    @Override
    public String[] getVersion() {
        return new String[] {
            "Caliburn " + Version.number() + ", Java " + Runtime.version() + ", vector lanes: "
                    + Backend.fastest().lanes()
        };
    }

    private static int execute(String[] arguments, Console console) {
        Map<String, Supplier<Action>> actions = new LinkedHashMap<>();
        actions.put("generate", GenerateCommand::new);
        actions.put("xsec", XsecCommand::new);
        actions.put("processes", ProcessesCommand::new);
        actions.put("diagrams", DiagramsCommand::new);
        actions.put("me", MeCommand::new);
        actions.put("decays", DecaysCommand::new);
        actions.put("windows", WindowsCommand::new);
        actions.put("signature", SignatureCommand::new);
        actions.put("cutflow", CutflowCommand::new);
        actions.put("report", ReportCommand::new);
        actions.put("tune", TuneCommand::new);
        actions.put("merge", MergeCommand::new);
        actions.put("inspect", InspectCommand::new);
        actions.put("batch", BatchCommand::new);
        actions.put("check", CheckCommand::new);
        actions.put("validate", ValidateCommand::new);
        actions.put("benchmark", BenchmarkCommand::new);
        actions.put("settings", SettingsCommand::new);
        // Reading a command's annotations takes time, so only the one that is asked for is built.
        if (arguments.length > 0 && actions.containsKey(arguments[0])) {
            actions.keySet().retainAll(Set.of(arguments[0]));
        }
        CommandLine line = new CommandLine(new Main());
        actions.forEach((name, action) -> line.addSubcommand(name, action.get()));
        line.getSubcommands().values().forEach(command -> RunOptions.describeSettings(command.getCommandSpec()));
        line.setExpandAtFiles(false).setUsageHelpWidth(120).setOut(console.text());
        CommandLine.ParseResult parsed = line.parseArgs(arguments.length == 0 ? new String[] {"--help"} : arguments);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return arguments.length == 0 ? REFUSED : 0;
        }
        if (!parsed.hasSubcommand()) {
            throw new CommandLine.ParameterException(line, "a command is missing");
        }
        return ((Action) parsed.subcommand().commandSpec().userObject()).run(console) ? 0 : FAILED;
    }

    private static String suggestion(CommandLine.ParameterException e) {
        if (!(e instanceof CommandLine.UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return "";
        }
        CommandLine.Model.CommandSpec command = e.getCommandLine().getCommandSpec();
        Set<String> known = unmatched.isUnknownOption()
                ? command.optionsMap().keySet()
                : command.subcommands().keySet();
        return known.isEmpty()
                ? ""
                : (" " + Words.suggest(unmatched.getUnmatched().get(0), List.copyOf(known))).stripTrailing();
    }
}
