package hep.aida;

public interface IHistogram2D extends IBaseHistogram {
    void fill(double x, double y, double weight);
}
