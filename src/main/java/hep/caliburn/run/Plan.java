package hep.caliburn.run;

import hep.caliburn.amplitude.MatrixElement;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.Fermions;
import hep.caliburn.integration.Divergences;
import hep.caliburn.integration.Flaw;
import hep.caliburn.integration.Integrand;
import hep.caliburn.integration.Integrator;
import hep.caliburn.integration.Target;
import hep.caliburn.integration.Tuned;
import hep.caliburn.model.Model;
import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workers;
import hep.caliburn.phasespace.Mappings;
import hep.caliburn.phasespace.Region;
import hep.caliburn.process.Catalogue;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Mirror;
import hep.caliburn.process.Subprocess;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.Words;
import hep.caliburn.selection.Acceptance;
import hep.caliburn.selection.Cut;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The integrands of a run, checked, and grouped so that equal ones, and charge conjugates, are tuned once. */
public final class Plan {
    private final Settings settings;
    private final List<Integrand> integrands = new ArrayList<>();

    /** For each integrand, the index of the first one that equals it. */
    private final List<Integer> leaders = new ArrayList<>();

    /** The indices of those that take the mirror images of their leader's points. */
    private final Set<Integer> mirrored = new TreeSet<>();

    /**
     * Refuses whatever is wrong with the physics settings.
     *
     * @param factor a user's function that multiplies the integrand
     * @param withMatrixElement false to integrate that function alone
     */
    public Plan(Settings settings, @Nullable ToDoubleFunction<Fermions> factor, boolean withMatrixElement) {
        this(settings, factor, withMatrixElement, Monitor.SILENT);
    }

    /** The same, with progress. */
    public Plan(
            Settings settings,
            @Nullable ToDoubleFunction<Fermions> factor,
            boolean withMatrixElement,
            Monitor monitor) {
        this.settings = settings;
        List<Subprocess> processes = settings.subprocesses();

        settings.beams();
        Support.requireNoDoubledPhotons(processes, settings);
        PairCorrections.requireSupported(processes, settings);
        Model model = settings.model();
        List<Cut> cuts = settings.cuts();
        Map<Object, Integer> known = new HashMap<>();
        List<Flaw> flaws = new ArrayList<>();
        Set<Object> sound = new HashSet<>();
        for (Subprocess process : processes) {
            if (process.state().particles().size() > 5) {
                monitor.progress("setting up", (double) integrands.size() / processes.size());
            }
            Support.require(process, settings);
            Acceptance acceptance = settings.acceptance(process, cuts);
            Region region = new Region(acceptance, model, settings.number(Key.PHOTON_EXPONENT));
            Integrand integrand = new Integrand(
                    acceptance, region, Mappings.of(process, region), withMatrixElement ? model : null, factor);
            // A user's function may tell flavours apart.
            Object key = factor != null || processes.size() == 1
                    ? integrands.size()
                    : List.of(MatrixElement.key(process, model), acceptance.key());
            known.putIfAbsent(key, integrands.size());
            // Equal states have the same flaws, but other names in the cuts that mend them.
            if (withMatrixElement && !region.isEmpty() && !sound.contains(key)) {
                int before = flaws.size();
                Divergences.find(integrand).ifPresent(flaws::add);
                flaws.addAll(ForwardRegion.flaws(integrand));
                if (flaws.size() == before) {
                    sound.add(key);
                }
            }
            leaders.add(known.get(key));
            integrands.add(integrand);
        }
        if (!flaws.isEmpty()) {
            throw Flaw.refusal(flaws).at(settings.card().place(settings.card().has(Key.CUTS) ? Key.CUTS : Key.PROCESS));
        }
        if (factor == null) {
            leaders.stream().distinct().toList().forEach(this::joinConjugates);
        }
    }

    /** Lets a group of equal integrands follow an earlier one, if that has the charge conjugate of each. */
    private void joinConjugates(int leader) {
        List<Integer> members = membersOf(leader);
        for (int other : leaders.subList(0, leader).stream().distinct().toList()) {
            List<Integer> sources = membersOf(other).stream()
                    .filter(index -> !mirrored.contains(index))
                    .toList();
            if (members.stream().allMatch(image -> sources.stream().anyMatch(source -> isMirrored(source, image)))) {
                members.forEach(image -> leaders.set(image, other));
                mirrored.addAll(members);
                return;
            }
        }
    }

    private List<Integer> membersOf(int leader) {
        return IntStream.range(0, leaders.size())
                .filter(index -> leaders.get(index) == leader)
                .boxed()
                .toList();
    }

    private boolean isMirrored(int source, int image) {
        return Mirror.between(
                        integrands.get(source).state(), integrands.get(image).state())
                .filter(mirror -> integrands
                        .get(source)
                        .acceptance()
                        .isMirrored(mirror, integrands.get(image).acceptance()))
                .isPresent();
    }

    public List<Integrand> integrands() {
        return integrands;
    }

    public List<FinalState> states() {
        return integrands.stream().map(Integrand::state).toList();
    }

    public Integration integrate(Target target, Workers workers, Monitor monitor) {
        Streams streams = new Streams(settings.tuningSeed())
                .under(Words.number(settings.beams().sqrtS()));
        List<Integer> distinct = leaders.stream().distinct().toList();
        List<Tuned> tuned = Integrator.run(
                distinct.stream()
                        .map(leader -> new Integrator.Request(
                                integrands.get(leader),
                                Collections.frequency(leaders, leader),
                                streams.under(
                                        Catalogue.number(integrands.get(leader).state()))))
                        .toList(),
                target,
                workers,
                monitor);
        return new Integration(
                integrands, leaders.stream().map(distinct::indexOf).toList(), mirrored, tuned);
    }
}
