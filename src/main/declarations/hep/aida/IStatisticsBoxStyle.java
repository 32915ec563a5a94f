package hep.aida;

public interface IStatisticsBoxStyle extends IBaseStyle {}
