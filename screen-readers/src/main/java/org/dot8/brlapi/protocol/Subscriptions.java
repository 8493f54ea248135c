package org.dot8.brlapi.protocol;

import java.util.ArrayList;
import java.util.List;

/** The parameters that one client watches. Subscriptions add up, and are taken back one by one. */
final class Subscriptions {
    static final int MAX = 256;

    /** With {@code self}, the client hears of its own changes too. */
    record Subscription(Parameter parameter, long subparameter, boolean self) {}

    private final List<Subscription> all = new ArrayList<>();

    void add(Subscription subscription) throws Refusal {
        Refusal.unless(subscription.parameter().isWatchable(), Fault.INVALID_PARAMETER);
        Refusal.unless(all.size() < MAX, Fault.NO_MEMORY);
        all.add(subscription);
    }

    void remove(Subscription subscription) throws Refusal {
        var twin = new Subscription(subscription.parameter(), subscription.subparameter(), !subscription.self());
        Refusal.unless(all.remove(subscription) || all.remove(twin), Fault.INVALID_PARAMETER);
    }

    boolean wants(Parameter parameter, boolean ownChange) {
        for (Subscription each : all) {
            if (each.parameter() == parameter && each.subparameter() == 0 && (each.self() || !ownChange)) {
                return true;
            }
        }
        return false;
    }
}
