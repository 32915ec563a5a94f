package hep.aida;

public interface ITupleFactory {
    ITuple create(String path, String title, String columns);
}
