package vmtest.client;

import vmtest.library.Shape;

class Square extends Shape implements Measured {
    private int large = 70000;
    private byte[] nothing;
    private byte small = -3;

    Square(short side) {
        super(side);
    }

    public short area() {
        return (short) (side * side);
    }

    public short describe() {
        return (short) (super.describe() + hidden());
    }

    short hidden() {
        return 1;
    }

    public int measure(int factor, short extra) {
        return nothing == null ? large * factor + small + extra : 0;
    }
}
