package dev.dashbot.base;

/** How far apart two spellings are. */
public final class EditDistance {
    private EditDistance() {}

    /** The fewest insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
    public static int between(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int row = 0; row <= from.length(); row++) {
            for (int column = 0; column <= to.length(); column++) {
                if (row == 0 || column == 0) {
                    cost[row][column] = row + column;
                    continue;
                }
                int replaced = cost[row - 1][column - 1] + (from.charAt(row - 1) == to.charAt(column - 1) ? 0 : 1);
                int best = Math.min(replaced, Math.min(cost[row - 1][column], cost[row][column - 1]) + 1);
                boolean isSwap = row > 1
                        && column > 1
                        && from.charAt(row - 1) == to.charAt(column - 2)
                        && from.charAt(row - 2) == to.charAt(column - 1);
                cost[row][column] = isSwap ? Math.min(best, cost[row - 2][column - 2] + 1) : best;
            }
        }
        return cost[from.length()][to.length()];
    }
}
