package hep.caliburn.kinematics;

import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * The external legs, and sets of them as bit masks. Leg 0 is the beam along +z, leg 1 the other, and the outgoing
 * particles follow, which users number from 3.
 */
public final class Legs {
    public static final int FIRST_BEAM = 0;
    public static final int SECOND_BEAM = 1;
    public static final int FIRST_OUTGOING = 2;

    public static final int BEAMS = 0b000011;

    private Legs() {}

    /** The set of this many outgoing legs. */
    public static int outgoing(int count) {
        return ((1 << count) - 1) << FIRST_OUTGOING;
    }

    public static int set(int... legs) {
        int set = 0;
        for (int leg : legs) {
            set |= 1 << leg;
        }
        return set;
    }

    public static int[] of(int set) {
        int[] legs = new int[size(set)];
        int rest = set;
        for (int i = 0; i < legs.length; i++) {
            legs[i] = first(rest);
            rest &= rest - 1;
        }
        return legs;
    }

    public static int size(int set) {
        return Integer.bitCount(set);
    }

    public static int first(int set) {
        return Integer.numberOfTrailingZeros(set);
    }

    public static boolean contains(int set, int leg) {
        return (set >> leg & 1) != 0;
    }

    /** The users' numbers of the legs, such as "34". */
    public static String name(int set) {
        return Arrays.stream(of(set))
                .mapToObj(leg -> Integer.toString(leg + 1, Character.MAX_RADIX))
                .collect(Collectors.joining());
    }

    /** The reverse of {@link #name}. */
    public static int named(String numbers) {
        return set(numbers.chars()
                .map(digit -> Character.digit(digit, Character.MAX_RADIX) - 1)
                .toArray());
    }
}
