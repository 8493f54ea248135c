package org.dot8.adapters.display.canute;

/** What is known of a Canute's motors. Time is counted in ticks, one for each time that the keys are asked for. */
final class Motors {
    /** They may take a while to start, so until then "at rest" is believed only if they have been seen to run. */
    private static final int TICKS_TO_START = 12;

    private boolean resting;
    private int ticksUntilAsked;
    private int ticksOfDoubt;

    Motors(int ticksUntilAsked) {
        this.ticksUntilAsked = ticksUntilAsked;
    }

    static Motors justStarted() {
        var motors = new Motors(1);
        motors.ticksOfDoubt = TICKS_TO_START;
        return motors;
    }

    boolean areResting() {
        return resting;
    }

    boolean areToBeAsked() {
        return !resting && ticksUntilAsked == 0;
    }

    void tick() {
        ticksUntilAsked = Math.max(0, ticksUntilAsked - 1);
        ticksOfDoubt = Math.max(0, ticksOfDoubt - 1);
    }

    void asked() {
        ticksUntilAsked = 1;
    }

    void reported(boolean running) {
        ticksOfDoubt = running ? 0 : ticksOfDoubt;
        resting = !running && ticksOfDoubt == 0;
    }
}
