package hep.caliburn.batch;

import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A user's arguments for sbatch, with those set apart that meet the campaign's own. An absent one is empty. */
record Sbatch(List<String> others, String array, String clusters, String dependency, String memory, String name) {
    /** Like sbatch, this takes any start of a long name that fits no other option. */
    private enum Option {
        ARRAY("--array", "--ar", "-a"),
        CLUSTERS("--clusters", "--cluster", "-M"),
        DEPENDENCY("--dependency", "--dep", "-d"),
        NAME("--job-name", "--job", "-J"),
        MEMORY("--mem", "--mem", ""),
        MEMORY_PER_CPU("--mem-per-cpu", "--mem-per-c", ""),
        MEMORY_PER_GPU("--mem-per-gpu", "--mem-per-g", ""),
        WRAP("--wrap", "--wr", "");

        private final String full;
        private final String least;
        private final String letter;

        Option(String full, String least, String letter) {
            this.full = full;
            this.least = least;
            this.letter = letter;
        }

        boolean isCalled(String word) {
            return word.equals(letter) || (word.startsWith(least) && full.startsWith(word));
        }
    }

    static Sbatch of(List<String> arguments) {
        List<String> others = new ArrayList<>();
        Map<Option, String> values = new EnumMap<>(Option.class);
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String argument = rest.next();
            boolean isLong = argument.startsWith("--");
            String word = isLong ? argument.split("=", 2)[0] : argument.substring(0, Math.min(2, argument.length()));
            Optional<Option> known = Arrays.stream(Option.values())
                    .filter(option -> !word.isEmpty() && option.isCalled(word))
                    .findFirst();
            if (known.isEmpty()) {
                others.add(argument);
                continue;
            }
            String value = word.length() < argument.length()
                    ? argument.substring(word.length() + (isLong ? 1 : 0)).strip()
                    : rest.hasNext() ? rest.next() : "";
            if (value.isEmpty()) {
                throw new RequestException("the sbatch option " + word + " has no value. Give it one.");
            }
            values.put(known.get(), value);
        }
        if (values.containsKey(Option.WRAP)) {
            throw new RequestException("the sbatch option --wrap would replace the campaign's scripts. Remove it.");
        }
        // A quiet sbatch may keep back the job id, which the merge has to wait for.
        others.removeAll(List.of("-Q", "--quiet"));
        List<String> memory = Stream.of(Option.MEMORY, Option.MEMORY_PER_CPU, Option.MEMORY_PER_GPU)
                .filter(values::containsKey)
                .map(option -> option.full + "=" + values.get(option))
                .toList();
        if (memory.size() > 1) {
            throw new RequestException("sbatch takes only one of " + String.join(" and ", memory) + ". Keep one.");
        }
        return new Sbatch(
                others,
                requireArray(values.getOrDefault(Option.ARRAY, "")),
                values.getOrDefault(Option.CLUSTERS, ""),
                values.getOrDefault(Option.DEPENDENCY, ""),
                String.join("", memory),
                values.getOrDefault(Option.NAME, ""));
    }

    /** What the variables that sbatch reads say about the same options. */
    static Sbatch of(Map<String, String> environment) {
        return new Sbatch(
                List.of(),
                requireArray(environment.getOrDefault("SBATCH_ARRAY_INX", "")),
                environment.getOrDefault("SLURM_CLUSTERS", environment.getOrDefault("SBATCH_CLUSTERS", "")),
                "",
                Stream.of("NODE", "CPU", "GPU")
                        .filter(unit -> environment.containsKey("SBATCH_MEM_PER_" + unit))
                        .map(unit ->
                                (unit.equals("NODE") ? "--mem" : unit.equals("CPU") ? "--mem-per-cpu" : "--mem-per-gpu")
                                        + "=" + environment.get("SBATCH_MEM_PER_" + unit))
                        .findFirst()
                        .orElse(""),
                "");
    }

    /** These arguments, and then some that take precedence. */
    Sbatch then(Sbatch later) {
        return new Sbatch(
                Stream.concat(others.stream(), later.others.stream()).toList(),
                last(array, later.array),
                last(clusters, later.clusters),
                last(dependency, later.dependency),
                last(memory, later.memory),
                last(name, later.name));
    }

    /** The end of an array's indices that limits its running tasks, such as "%10". */
    String throttle() {
        return array.contains("%") ? array.substring(array.indexOf('%')) : "";
    }

    private static String last(String earlier, String later) {
        return later.isEmpty() ? earlier : later;
    }

    private static String requireArray(String array) {
        if (!array.matches("[-0-9,:]*(%\\d{1,9})?")) {
            throw new RequestException("the sbatch option --array cannot be " + Words.quote(array)
                    + ". To run at most 50 tasks at a time, write --array=%50.");
        }
        return array;
    }
}
