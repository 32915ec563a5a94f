package hep.aida;

public interface IDataStyle {
    ILineStyle lineStyle();

    ILineStyle errorBarStyle();

    IFillStyle fillStyle();
}
