package paike.core.anneal;

final class Tune {
    private Tune() {}

    static int i(String name, int usual) {
        return Integer.getInteger(name, usual);
    }

    static double d(String name, double usual) {
        return Double.parseDouble(System.getProperty(name, "" + usual));
    }
}
