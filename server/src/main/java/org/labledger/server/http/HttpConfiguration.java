package org.labledger.server.http;

import java.util.List;
import java.util.stream.Stream;
import org.labledger.kernel.json.Json;
import org.labledger.server.signin.Callers;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.ContentNegotiationConfigurer;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Puts the shared conventions in front of every route of the API, and every page that needs a sign-in. */
@Configuration(proxyBeanMethods = false)
class HttpConfiguration implements WebMvcConfigurer {

    private final Callers callers;
    private final ViewWaits waits;
    private final QueryStrings queryStrings = new QueryStrings();

    HttpConfiguration(Callers callers, ViewWaits waits) {
        this.callers = callers;
        this.waits = waits;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        Stream.of(callers, queryStrings, waits)
                .forEach(check -> registry.addInterceptor(check)
                        .addPathPatterns("/api/**", "/audit/**", "/runs/**", "/qc/**", "/settings/**"));
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(callers);
        resolvers.add(queryStrings);
    }

    @Override
    public void configureMessageConverters(HttpMessageConverters.ServerBuilder builder) {
        builder.addCustomConverter(new StrictBodies())
                .withJsonConverter(new JacksonJsonHttpMessageConverter(Json.MAPPER));
    }

    /** Accept is not consulted: a 406 would come after the write, and tell the client that a committed change failed. */
    @Override
    public void configureContentNegotiation(ContentNegotiationConfigurer negotiation) {
        negotiation.ignoreAcceptHeader(true).defaultContentType(MediaType.APPLICATION_JSON, MediaType.ALL);
    }

    @Bean
    static WebServerFactoryCustomizer<TomcatServletWebServerFactory> problemValve() {
        return tomcat -> tomcat.addContextCustomizers(
                context -> context.getParent().getPipeline().addValve(new ProblemValve()));
    }
}
