package dev.dashbot.run;

import dev.dashbot.script.Jump;
import dev.dashbot.workspace.Request;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One iteration's way through the requests, which scripts may steer. */
final class Route {
    private final List<Request> requests;
    private int position;
    private int loops;

    Route(List<Request> requests) {
        this.requests = requests;
    }

    boolean isOver() {
        return position >= requests.size();
    }

    Request current() {
        return requests.get(position);
    }

    int position() {
        return position;
    }

    /** How often it has gone back, or stayed. */
    int loops() {
        return loops;
    }

    /** Moves on. As in newman, a jump to an unknown request ends the iteration; then this gives false. */
    boolean advance(@Nullable Jump jump) {
        if (jump == null) {
            position++;
            return true;
        }
        String wanted = jump.request();
        int next = wanted == null ? requests.size() : indexOf(wanted);
        if (next <= position) {
            loops++;
        }
        position = next;
        return wanted == null || !isOver();
    }

    /** Of several with one name, newman takes the last. */
    private int indexOf(String wanted) {
        for (int index = requests.size() - 1; index >= 0; index--) {
            Request request = requests.get(index);
            if (request.name().equals(wanted) || request.id().equals(wanted)) {
                return index;
            }
        }
        return requests.size();
    }
}
