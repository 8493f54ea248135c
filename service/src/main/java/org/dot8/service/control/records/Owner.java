package org.dot8.service.control.records;

import org.dot8.service.control.Caller;

/**
 * Whose a job is. A program that serves several people, such as the print room, submits it for one of them.
 *
 * @param person for whom it is embossed
 * @param agent the user who submitted it
 */
public record Owner(String person, String agent) {
    private static final String VIA = " via ";
    private static final int LONGEST_NAME = 64;

    /** Only an administrator is taken at his word. Anyone else's own name stays on the job. */
    public static Owner submitting(Caller caller, String person) {
        return new Owner(person, caller.isAdministrator() ? person : caller.user());
    }

    public static Owner parse(String owner) {
        int via = owner.indexOf(VIA);
        return via < 0
                ? new Owner(owner, owner)
                : new Owner(owner.substring(0, via), owner.substring(via + VIA.length()));
    }

    /** Tells whether a name comes back unchanged from the spool, with any agent's after it. */
    public static boolean isName(String name) {
        return !name.isBlank()
                && name.length() <= LONGEST_NAME
                && !(name + " ").contains(VIA)
                && name.chars().noneMatch(Character::isISOControl);
    }

    public boolean includes(String user) {
        return person.equals(user) || agent.equals(user);
    }

    @Override
    public String toString() {
        return person.equals(agent) ? person : person + VIA + agent;
    }
}
