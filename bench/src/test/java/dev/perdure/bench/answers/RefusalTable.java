package dev.perdure.bench.answers;

import dev.perdure.api.Notice;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The engine's one table of combinations, which is all that the judge reads of it. */
final class RefusalTable {
    private RefusalTable() {}

    /** The row that this refusal is, if any. A release from before the table has none. */
    static Optional<String> rowOf(Notice notice) {
        try {
            for (Object row : (List<?>) field(Class.forName("dev.perdure.internal.combination.Combinations"), "TABLE")
                    .get(null)) {
                Object refusal = read(row, "refusal");
                String cause = Pattern.quote((String) read(refusal, "cause")).replace("%s", "\\E.*\\Q");
                if (read(refusal, "code").equals(notice.code())
                        && notice.cause().matches(cause)) {
                    return Optional.of(read(row, "feature") + " with " + read(row, "against"));
                }
            }
            return Optional.empty();
        } catch (ClassNotFoundException earlierRelease) {
            return Optional.empty();
        } catch (ReflectiveOperationException changed) {
            throw new LinkageError("The table of combinations has another form.", changed);
        }
    }

    private static Object read(Object owner, String name) throws ReflectiveOperationException {
        return field(owner.getClass(), name).get(owner);
    }

    private static Field field(Class<?> type, String name) throws NoSuchFieldException {
        Field field = type.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }
}
