package dev.perdure.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.UndeterminedException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Checks what a refusal is, and which key it points to. */
public final class Refusals {
    private Refusals() {}

    public static Notice refusal(ThrowingCallable work) {
        InputException refused = catchThrowableOfType(InputException.class, work);
        assertThat(refused).as("a refusal").isNotNull();
        return refused.notice();
    }

    public static void assertRefused(String code, String key, ThrowingCallable work) {
        Notice notice = refusal(work);
        assertThat(notice.code()).as(notice.toString()).isEqualTo(code);
        assertThat(notice.key().orElse("")).as(notice.toString()).isEqualTo(key);
    }

    public static void assertUndetermined(String code, String key, ThrowingCallable work) {
        assertThatThrownBy(work).isInstanceOfSatisfying(UndeterminedException.class, refused -> {
            assertThat(refused.notice().code()).isEqualTo(code);
            assertThat(refused.notice().key()).contains(key);
        });
    }
}
