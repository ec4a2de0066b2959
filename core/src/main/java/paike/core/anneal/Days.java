package paike.core.anneal;

/** The days of the week on which a thread may move meetings. Day 0 is the lowest bit. */
record Days(int bits) {

    static final Days ALL = new Days(-1);

    boolean contains(int day) {
        return (bits >>> day & 1) != 0;
    }

    Days others() {
        return new Days(~bits);
    }
}
