package hep.caliburn.cli;

import hep.caliburn.card.Key;
import java.util.Arrays;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Lists every key of a run card.")
final class SettingsCommand implements Action {
    @Option(names = "--markdown", description = "Prints the table of the reference page.")
    private boolean markdown;

    @Override
    public boolean run(Console console) {
        console.print(
                markdown
                        ? Key.reference().strip()
                        : Arrays.stream(Key.values())
                                .map(key -> key + "\n    " + key.help())
                                .collect(Collectors.joining("\n")));
        return true;
    }
}
