package dev.dashbot.explain;

import java.util.List;

/** One thing that may be worth saying about a response. Mostly it is not, and a point stays silent. */
interface Point {
    List<Remark> about(Subject subject);
}
