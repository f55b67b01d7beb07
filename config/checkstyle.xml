<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
        "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is the formatter's job. These are the rules that it cannot see. -->
<module name="Checker">
    <property name="fileExtensions" value="java"/>
    <module name="FileLength">
        <property name="max" value="400"/>
    </module>
    <module name="TreeWalker">
        <module name="AvoidStarImport"/>
        <module name="UnusedImports"/>
        <module name="RedundantImport"/>
        <module name="IllegalImport">
            <property name="illegalPkgs" value="sun, javax.annotation, org.jetbrains.annotations"/>
        </module>
        <module name="TypeName">
            <property name="format" value="^(?!.*(Util|Utils|Helper|Manager|Impl)$)[A-Z][A-Za-z0-9]*$"/>
        </module>
        <module name="MethodName"/>
        <module name="MemberName"/>
        <module name="ParameterName"/>
        <module name="LocalVariableName"/>
        <module name="ConstantName"/>
        <module name="OneTopLevelClass"/>
        <module name="NeedBraces"/>
        <module name="EmptyCatchBlock"/>
        <module name="EqualsHashCode"/>
        <module name="FallThrough"/>
        <module name="StringLiteralEquality"/>
        <module name="SimplifyBooleanExpression"/>
        <module name="UnusedLocalVariable"/>
        <module name="ModifierOrder"/>
        <module name="MethodLength">
            <property name="max" value="70"/>
        </module>
        <module name="NestedIfDepth">
            <property name="max" value="2"/>
        </module>
        <module name="TodoComment">
            <property name="format" value="TO[D]O|FIX[M]E"/>
        </module>
    </module>
</module>
