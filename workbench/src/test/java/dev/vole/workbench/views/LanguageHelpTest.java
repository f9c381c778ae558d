package dev.vole.workbench.views;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.model.text.ModelReader;
import org.junit.jupiter.api.Test;

class LanguageHelpTest {
    @Test
    void everyExampleIsAModelWithNothingIgnored() {
        assertThat(LanguageHelp.TOPICS)
                .isNotEmpty()
                .allSatisfy(
                        topic -> assertThat(ModelReader.parse(topic.example()).warnings())
                                .isEmpty());
    }
}
