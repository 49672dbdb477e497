package dev.chi.checker;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What it takes to check a certificate from Java, as the docs of release 0.2.0 offer. */
class ReleasedTest {
    @Test
    void certificateFileKeepsItsSignatures() {
        List<Class<?>> types = List.of(CertificateFile.class, Adjacency.class, Heading.class, Rejection.class);
        assertThat(types).allMatch(type -> Modifier.isPublic(type.getModifiers()));
        assertThat(types.stream()
                        .flatMap(type -> Stream.of(type.getMethods(), type.getConstructors()))
                        .flatMap(Arrays::stream)
                        .map(member -> member.toString().replaceAll("\\b([a-z]+\\.)+", "")))
                .contains(
                        "public CertificateFile(String,InputStream,long) throws IOException",
                        "public Heading CertificateFile.next() throws IOException,Rejection",
                        "public void CertificateFile.check(Adjacency) throws IOException,Rejection",
                        "public Adjacency(int,int[],int)",
                        "public int Heading.bound()");
    }
}
