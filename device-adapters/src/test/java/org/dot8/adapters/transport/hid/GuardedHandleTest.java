package org.dot8.adapters.transport.hid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class GuardedHandleTest {
    private final List<String> happenings = new CopyOnWriteArrayList<>();
    private final GuardedHandle<List<String>> handle = new GuardedHandle<>(happenings, log -> log.add("freed"));

    @Test
    void isFreedOnlyAfterABlockedReadHasReturned() throws Exception {
        var reading = new CountDownLatch(1);
        var input = new Semaphore(0);
        CompletableFuture<Integer> read = CompletableFuture.supplyAsync(() -> handle.call(log -> {
            reading.countDown();
            input.acquireUninterruptibly();
            log.add("read returned");
            return 8;
        }));
        reading.await();

        handle.close();
        assertThat(happenings).isEmpty();
        input.release();

        assertThat(read.get()).isEqualTo(8);
        assertThat(happenings).containsExactly("read returned", "freed");
    }

    @Test
    void isFreedOnceAndNeverUsedAfterwards() {
        handle.close();
        handle.close();

        assertThat(handle.call(List::size)).isEqualTo(-1);
        assertThat(happenings).containsExactly("freed");
    }
}
