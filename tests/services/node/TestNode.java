import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.opensearch.Version;
import org.opensearch.common.logging.LogConfigurator;
import org.opensearch.common.settings.Settings;
import org.opensearch.env.Environment;
import org.opensearch.node.InternalSettingsPreparer;
import org.opensearch.node.Node;
import org.opensearch.plugins.PluginInfo;

/** Runs an OpenSearch node from the class path. The one argument is its home folder. */
public final class TestNode extends Node {
    private static final List<String> PLUGINS = Version.CURRENT.major < 3
        ? List.of("org.opensearch.transport.Netty4Plugin", "org.opensearch.index.reindex.ReindexPlugin")
        : List.of("org.opensearch.transport.Netty4ModulePlugin", "org.opensearch.index.reindex.ReindexModulePlugin");

    @SuppressWarnings({ "rawtypes", "unchecked" })
    private TestNode(Environment environment, Collection plugins) {
        super(environment, plugins, true);
    }

    public static void main(String[] arguments) {
        try {
            run(Path.of(arguments[0]));
        } catch (Throwable error) {
            // The threads of a half-started node would keep the process alive.
            error.printStackTrace();
            Runtime.getRuntime().halt(1);
        }
    }

    private static void run(Path home) throws Exception {
        Settings settings = Settings.builder().put("path.home", home.toString()).build();
        Environment environment =
            InternalSettingsPreparer.prepareEnvironment(settings, Map.of(), home.resolve("config"), () -> "test");
        LogConfigurator.registerErrorListener();
        LogConfigurator.setNodeName("test");
        LogConfigurator.configureWithoutConfig(environment.settings());
        Node node = new TestNode(environment, plugins());
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                node.close();
            } catch (Exception error) {
                error.printStackTrace();
            }
        }));
        node.start();
        new CountDownLatch(1).await();
    }

    /** Node takes classes in 2.x, and descriptions of them in later releases. */
    private static List<Object> plugins() throws ReflectiveOperationException {
        boolean described = Node.class.getDeclaredConstructor(Environment.class, Collection.class, boolean.class)
            .toGenericString().contains("PluginInfo");
        List<Object> plugins = new ArrayList<>();
        for (String name : PLUGINS) {
            plugins.add(described
                ? new PluginInfo(name, name, "1", Version.CURRENT, "17", name, List.of(), false)
                : Class.forName(name));
        }
        return plugins;
    }
}
