package vmtest.client;

interface Measured {
    int measure(int factor, short extra);
}
