package hep.caliburn.parallel;

import hep.caliburn.lanes.Machine;
import hep.caliburn.lanes.Program;
import java.util.Arrays;

/** Points on their way from one program to the next, column by column, so that the next runs on full batches. */
public final class PointBuffer {
    private double[][] columns = new double[0][];
    private int width;
    private int size;

    public void clear(int columnCount) {
        width = columnCount;
        size = 0;
        if (columns.length < width) {
            columns = new double[width][2 * Machine.BATCH];
        }
    }

    public int size() {
        return size;
    }

    /** Appends the first lanes of the registers that start at the given offsets. */
    public void append(double[] memory, int[] offsets, int count) {
        makeRoom(count);
        for (int column = 0; column < width; column++) {
            System.arraycopy(memory, offsets[column], columns[column], size, count);
        }
        size += count;
    }

    /** The same for some of the lanes. */
    public void append(double[] memory, int[] offsets, int[] lanes, int count) {
        makeRoom(count);
        for (int column = 0; column < width; column++) {
            double[] target = columns[column];
            int offset = offsets[column];
            for (int i = 0; i < count; i++) {
                target[size + i] = memory[offset + lanes[i]];
            }
        }
        size += count;
    }

    private void makeRoom(int count) {
        for (int column = 0; column < width; column++) {
            if (columns[column].length < size + count) {
                columns[column] = Arrays.copyOf(columns[column], 2 * (size + count));
            }
        }
    }

    /** Moves up to a batch of the last rows into a program's first inputs, and says how many. */
    public int moveTo(double[] memory) {
        int count = Math.min(size, Machine.BATCH);
        size -= count;
        for (int column = 0; column < width; column++) {
            System.arraycopy(columns[column], size, memory, Program.input(column), count);
        }
        return count;
    }
}
