package dev.chi.cli.options;

/** The value of {@code --shard}: part {@code number}, from 1, of {@code count}. */
public record Shard(int number, int count) {
    @Override
    public String toString() {
        return number + "/" + count;
    }

    static Shard parse(String text) {
        if (text.matches("\\d{1,9}/\\d{1,9}")) {
            String[] parts = text.split("/", -1);
            Shard shard = new Shard(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
            if (shard.number >= 1 && shard.number <= shard.count) {
                return shard;
            }
        }
        throw new IllegalArgumentException("expected I/N with I from 1 to N, such as 1/8, not '" + text + "'");
    }
}
