package org.labledger.kernel.audit;

import org.labledger.kernel.input.Word;

/** The fields that an entry has only where they are known, in the order in which they are shown. */
public enum Detail implements Word {
    ROLE,
    ENTITY_TYPE,
    ENTITY_ID,
    TABLE_NAME,
    FIELD_NAME,
    PATIENT_ID,
    VISIT_ID,
    ORDER_ID,
    MECHANISM,
    APPLICATION_ID,
    WEB_PAGE,
    SESSION_ID,
    EVENT_TYPE,
    WORKSTATION_ID,
    PC_NAME,
    DEVICE_ID,
    IP_ADDRESS,
    USER_AGENT,
    ERROR_CODE,
    ERROR_MESSAGE,
    SOURCE_ID
}
