package vmtest.library;

public abstract class Shape {
    public static short made = 100;
    public static Object kept;
    protected short side;

    protected Shape(short side) {
        this.side = side;
        made++;
    }

    public abstract short area();

    public short describe() {
        return (short) (area() + hidden());
    }

    /** A subclass in another package cannot override this. */
    short hidden() {
        return 1000;
    }
}
