package org.dot8.brlapi.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Chooses who owns the display and who gets a key. Clients sit on a tree of terminals and their windows. The choice
 * follows the focus down the tree; depth beats priority, and among equals the latest comes first.
 */
final class Arbiter<C> {
    private static final int NO_FOCUS = -1;

    private record Seat<C>(C client, int priority) {}

    private static final class Node<C> {
        final int number;
        final List<Node<C>> latestChildFirst = new ArrayList<>();
        final List<Seat<C>> seats = new ArrayList<>();
        int focus = NO_FOCUS;

        Node(int number) {
            this.number = number;
        }

        Optional<Node<C>> child(int wanted) {
            for (Node<C> child : latestChildFirst) {
                if (child.number == wanted) {
                    return Optional.of(child);
                }
            }
            return Optional.empty();
        }
    }

    private final Node<C> root = new Node<>(0);
    private Terminals terminals = Terminals.NONE;

    void follow(Terminals now) {
        terminals = now;
    }

    /** Seats a client, or seats it anew, ahead of all others of its priority. */
    void seat(C client, List<Integer> path, int priority) {
        List<Seat<C>> seats = nodeAt(path).seats;
        seats.removeIf(seat -> seat.client().equals(client));
        int place = 0;
        while (place < seats.size() && Integer.compareUnsigned(seats.get(place).priority(), priority) > 0) {
            place++;
        }
        seats.add(place, new Seat<>(client, priority));
    }

    void unseat(C client, List<Integer> path) {
        nodeAt(path).seats.removeIf(seat -> seat.client().equals(client));
        prune(root);
    }

    void focus(List<Integer> path, int child) {
        nodeAt(path).focus = child;
    }

    /** Returns the foremost client of those that are willing. */
    Optional<C> first(Predicate<C> willing) {
        if (terminals.active() == 0) {
            return first(root, willing);
        }
        Optional<C> found = root.child(terminals.active()).flatMap(front -> first(front, willing));
        // A terminal that does not exist cannot be in the background: its clients are in a container or under Xvfb.
        for (Node<C> child : root.latestChildFirst) {
            if (found.isEmpty() && !terminals.allocated().contains(child.number)) {
                found = first(child, willing);
            }
        }
        return found.or(() -> firstSeated(root, willing));
    }

    private Optional<C> first(Node<C> node, Predicate<C> willing) {
        for (Node<C> child : node.latestChildFirst) {
            if (node.focus == NO_FOCUS || node.focus == child.number) {
                Optional<C> found = first(child, willing);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return firstSeated(node, willing);
    }

    private Optional<C> firstSeated(Node<C> node, Predicate<C> willing) {
        for (Seat<C> seat : node.seats) {
            if (willing.test(seat.client())) {
                return Optional.of(seat.client());
            }
        }
        return Optional.empty();
    }

    private Node<C> nodeAt(List<Integer> path) {
        Node<C> node = root;
        for (int number : path) {
            if (node.child(number).isEmpty()) {
                node.latestChildFirst.add(0, new Node<>(number));
            }
            node = node.child(number).orElseThrow();
        }
        return node;
    }

    /** Returns true if nobody is left at or below the node. */
    private boolean prune(Node<C> node) {
        node.latestChildFirst.removeIf(this::prune);
        if (node.seats.isEmpty()) {
            // Whoever reported the focus is gone, and a stale one would hide the other windows for good.
            node.focus = NO_FOCUS;
        }
        return node.seats.isEmpty() && node.latestChildFirst.isEmpty();
    }
}
