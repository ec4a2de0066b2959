-- Makes the role paike_reader, which can read the views of the published timetable and nothing else.
-- Run it in Paike's database, as a user who may create roles and grant on Paike's schemas, after Paike's first start.
-- It is safe to run again, and must be run again after an upgrade that adds a view.
-- Then give each system a user of its own:
--     create user erp password '...' in role paike_reader;

do $$
begin
    if not exists (select 1 from pg_roles where rolname = 'paike_reader') then
        create role paike_reader nologin;
    end if;
    execute format('grant connect on database %I to paike_reader', current_database());
end
$$;

grant usage on schema published_v1 to paike_reader;
grant select on all tables in schema published_v1 to paike_reader;
