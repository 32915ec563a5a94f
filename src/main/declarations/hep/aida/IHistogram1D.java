package hep.aida;

public interface IHistogram1D extends IBaseHistogram {
    void fill(double x, double weight);
}
