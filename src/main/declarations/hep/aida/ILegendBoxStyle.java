package hep.aida;

public interface ILegendBoxStyle extends IBaseStyle {}
