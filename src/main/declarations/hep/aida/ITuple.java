package hep.aida;

public interface ITuple {
    void fill(int column, double value);

    void fill(int column, int value);

    void addRow();
}
