package dev.dashbot.cli;

/** Indents and colours valid JSON for a terminal. Only white space changes, so numbers, escapes and repeated keys stay. */
record JsonView(Output out) {
    String of(String json) {
        StringBuilder view = new StringBuilder();
        int depth = 0;
        for (int at = skipSpace(json, 0); at < json.length(); ) {
            int end = endOfToken(json, at);
            int next = skipSpace(json, end);
            char following = next < json.length() ? json.charAt(next) : ' ';
            String token = json.substring(at, end);
            switch (json.charAt(at)) {
                case '{', '[' -> {
                    if (following == '}' || following == ']') {
                        view.append(token).append(following);
                        next = skipSpace(json, next + 1);
                    } else {
                        view.append(token).append(newLine(++depth));
                    }
                }
                case '}', ']' -> view.append(newLine(--depth)).append(token);
                case ',' -> view.append(token).append(newLine(depth));
                case ':' -> view.append(": ");
                case '"' ->
                    view.append(out.paint(
                            following == ':' ? Output.Style.CYAN : Output.Style.GREEN,
                            Terminal.jsonWithoutControls(token)));
                default -> view.append(token);
            }
            at = next;
        }
        return view.toString();
    }

    private static int endOfToken(String json, int start) {
        int end = start + 1;
        if (json.charAt(start) == '"') {
            while (json.charAt(end) != '"') {
                end += json.charAt(end) == '\\' ? 2 : 1;
            }
            return end + 1;
        }
        return end;
    }

    private static int skipSpace(String json, int start) {
        int at = start;
        while (at < json.length() && json.charAt(at) <= ' ') {
            at++;
        }
        return at;
    }

    private static String newLine(int depth) {
        return "\n" + "  ".repeat(depth);
    }
}
