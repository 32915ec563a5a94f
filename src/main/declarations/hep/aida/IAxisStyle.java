package hep.aida;

public interface IAxisStyle {
    boolean setLabel(String label);
}
