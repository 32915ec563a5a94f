package hep.caliburn.release;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What some classes promise their callers, one fact on a line, with the types in their signatures. It needs only the
 * JDK, so that it runs as a source file on the jar of any release.
 */
public final class Signatures {
    /** The classes that docs/library.md lists. */
    static final List<String> LISTED =
            Stream.of("""
            card.Card Run EventSource event.Event event.Particle event.Fermions event.Selection event.CrossSection
            event.Sample histogram.Axis histogram.Histogram MatrixElements Studies MassAnalysis Grid SampleFiles
            batch.Campaign batch.SlurmOptions report.Report io.EventFormat io.EventWriter io.EventReader request.Monitor
            request.RequestException aida.AidaBridge""".split("\\s+")).map(name -> "hep.caliburn." + name).toList();

    private static final String DUTY = " demands ";

    final Set<Class<?>> types = new HashSet<>();
    final SortedSet<String> lines = new TreeSet<>();

    Signatures(Collection<Class<?>> roots) {
        roots.forEach(this::visit);
    }

    static Signatures ofApi() throws ClassNotFoundException {
        Set<Class<?>> roots = new HashSet<>();
        for (String name : LISTED) {
            roots.add(Class.forName(name));
        }
        return new Signatures(roots);
    }

    public static void main(String[] arguments) throws ClassNotFoundException {
        ofApi().lines.forEach(System.out::println);
    }

    /** The promises that are gone, and the new abstract methods that an older implementation lacks. */
    static List<String> breaks(Collection<String> before, Collection<String> now) {
        return Stream.concat(
                        before.stream()
                                .filter(line -> !line.contains(DUTY) && !now.contains(line))
                                .map(line -> "gone: " + line),
                        now.stream()
                                .filter(line -> line.contains(DUTY) && !before.contains(line))
                                .filter(line -> before.contains(line.split(" ", 2)[0] + " is open"))
                                .map(line -> "new: " + line))
                .toList();
    }

    private void visit(Type type) {
        if (type instanceof ParameterizedType generic) {
            visit(generic.getRawType());
            Stream.of(generic.getActualTypeArguments()).forEach(this::visit);
        } else if (type instanceof WildcardType wildcard) {
            Stream.of(wildcard.getUpperBounds(), wildcard.getLowerBounds())
                    .flatMap(Stream::of)
                    .forEach(this::visit);
        } else if (type instanceof GenericArrayType array) {
            visit(array.getGenericComponentType());
        } else if (type instanceof Class<?> plain) {
            if (plain.isArray()) {
                visit(plain.getComponentType());
            } else if (isOurs(plain) && isVisible(plain.getModifiers()) && types.add(plain)) {
                describe(plain);
            }
        }
    }

    private void describe(Class<?> type) {
        add(type, "is " + (type.isInterface() ? "an interface" : type.isEnum() ? "an enum" : "a class"));
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
            add(type, "is open");
        }
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> add(type, "extends " + name(parent)));
        Stream.of(type.getDeclaredClasses()).forEach(this::visit);
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field)) {
                add(type, "has " + modifiers(field) + name(field.getGenericType()) + " " + field.getName());
            }
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor)) {
                add(type, "has " + modifiers(constructor) + "new" + parameters(constructor));
            }
        }
        Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getMethods()))
                .filter(method -> isVisible(method) && !overridesObject(method))
                .forEach(method -> describe(type, method));
    }

    private void describe(Class<?> type, Method method) {
        boolean duty = Modifier.isAbstract(method.getModifiers());
        if (duty || isOurs(method.getDeclaringClass())) {
            String signature = name(method.getGenericReturnType()) + " " + method.getName() + parameters(method);
            add(type, "has " + modifiers(method) + signature);
            if (duty) {
                add(type, DUTY.stripLeading() + signature);
            }
        }
    }

    private String parameters(Executable member) {
        String thrown = names(member.getGenericExceptionTypes());
        return "(" + names(member.getGenericParameterTypes()) + (member.isVarArgs() ? "..." : "") + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private String names(Type[] several) {
        return Stream.of(several).map(this::name).collect(Collectors.joining(", "));
    }

    private String name(Type type) {
        visit(type);
        return type.getTypeName().replace("hep.caliburn.", "").replace("java.lang.", "");
    }

    private void add(Class<?> type, String fact) {
        lines.add(name(type) + " " + fact);
    }

    private static String modifiers(Member member) {
        return (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
                + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
    }

    private static boolean overridesObject(Method method) {
        return Stream.of(Object.class.getMethods())
                .anyMatch(other -> other.getName().equals(method.getName())
                        && List.of(other.getParameterTypes()).equals(List.of(method.getParameterTypes())));
    }

    private static boolean isOurs(Class<?> type) {
        return type.getName().startsWith("hep.caliburn.");
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic() && isVisible(member.getModifiers());
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
