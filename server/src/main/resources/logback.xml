<configuration>
    <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
        <target>System.err</target>
        <encoder class="ch.qos.logback.core.encoder.LayoutWrappingEncoder">
            <charset>UTF-8</charset>
            <layout class="org.labledger.server.operations.LogLayout">
                <format>${LABLEDGER_LOG_FORMAT:-text}</format>
            </layout>
        </encoder>
    </appender>
    <logger name="org.labledger" level="INFO"/>
    <!-- It warns that the API's description is served, which is what we want. -->
    <logger name="org.springdoc" level="ERROR"/>
    <!-- These warn of requests that were refused, which is no fault of the server's. -->
    <logger name="org.axonframework.modelling.command.AbstractRepository" level="ERROR"/>
    <logger name="org.springframework.web.servlet.PageNotFound" level="ERROR"/>
    <logger name="org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver" level="ERROR"/>
    <logger name="org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver" level="ERROR"/>
    <!-- The relay logs an outage once; the client would repeat it every second. -->
    <logger name="org.apache.kafka" level="ERROR"/>
    <root level="WARN">
        <appender-ref ref="console"/>
    </root>
</configuration>
