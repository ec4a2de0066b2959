-- Makes the role paike_reader, which can read the views of the published timetable and nothing else.
-- Run it in SQL*Plus or SQLcl, as a user who may create roles and grant on Paike's schema, after Paike's first start.
-- It asks for the name of Paike's user. It is safe to run again, and must be run again after an upgrade that adds a view.
-- Then give each system a user of its own:
--     create user erp identified by "...";
--     grant paike_reader to erp;

declare
    role_exists exception;
    pragma exception_init(role_exists, -1921);
begin
    begin
        execute immediate 'create role paike_reader';
    exception
        when role_exists then null;
    end;
    execute immediate 'grant create session to paike_reader';
    for v in (select owner, view_name
              from all_views
              where owner = upper('&paike_user') and view_name like 'PUBLISHED!_V1!_%' escape '!') loop
        -- Unlike "select", "read" does not let a reader lock rows.
        execute immediate 'grant read on "' || v.owner || '"."' || v.view_name || '" to paike_reader';
    end loop;
end;
/
