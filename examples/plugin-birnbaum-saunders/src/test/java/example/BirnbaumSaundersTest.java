package example;

import dev.perdure.study.Choice;
import dev.perdure.testkit.ModelContract;
import java.util.List;

class BirnbaumSaundersTest extends ModelContract {
    @Override
    protected List<Choice> models() {
        return List.of(Choice.of("birnbaum-saunders"));
    }
}
